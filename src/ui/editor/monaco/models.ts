import { commonEnds } from '../../../core/engine/text/edit';
import { toDisplay, type Display } from '../display';
import { LANGUAGE, monaco } from './setup';

/** A rule file in Monaco, with its own caret. */
export class OpenFile {
  readonly model: monaco.editor.ITextModel;
  viewState: monaco.editor.ICodeEditorViewState | null = null;
  display: Display;
  private isFollowing = false;

  constructor(
    readonly name: string,
    public exact: string,
    onType: (file: OpenFile) => void,
  ) {
    this.display = toDisplay(exact);
    this.model = monaco.editor.createModel(this.display.text, LANGUAGE);
    this.model.setEOL(monaco.editor.EndOfLineSequence.LF);
    this.model.onDidChangeContent(() => {
      if (this.isFollowing) return;
      this.exact = this.display.toExact(this.model.getValue());
      onType(this);
    });
  }

  /** Takes over a change that was made elsewhere. */
  follow(exact: string): void {
    if (exact === this.exact) return;
    this.exact = exact;
    this.display = toDisplay(exact);
    const [before, after] = [this.model.getValue(), this.display.text];
    let { head, tail } = commonEnds(before, after);
    // An edit must not start or end in the middle of a surrogate pair.
    if (/[\uD800-\uDBFF]/.test(before.charAt(head - 1))) head--;
    if (tail > 0 && /[\uDC00-\uDFFF]/.test(before.charAt(before.length - tail))) tail--;
    const range = monaco.Range.fromPositions(
      this.model.getPositionAt(head),
      this.model.getPositionAt(before.length - tail),
    );
    this.isFollowing = true;
    this.model.applyEdits([{ range, text: after.slice(head, after.length - tail) }]);
    this.isFollowing = false;
  }
}

/** The files that have been opened in one piece of work. */
export class OpenFiles {
  private files: OpenFile[] = [];

  constructor(private readonly onType: (file: OpenFile) => void) {}

  open(name: string, exact: string): OpenFile {
    const file =
      this.files.find((candidate) => candidate.name === name) ?? new OpenFile(name, exact, this.onType);
    if (!this.files.includes(file)) this.files.push(file);
    file.follow(exact);
    return file;
  }

  find(model: monaco.editor.ITextModel | null): OpenFile | undefined {
    return this.files.find((file) => file.model === model);
  }

  closeAll(): void {
    for (const { model } of this.files) model.dispose();
    this.files = [];
  }
}
