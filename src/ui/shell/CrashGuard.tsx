import { Component, type ReactNode } from 'react';
import { messageOf } from '../../core/engine/scenario/errors';
import { Button } from '../kit/Button';
import { downloadScenario } from '../kit/transfer';

interface State {
  error?: string;
}

/** The work lives outside React, so it can still be saved when drawing fails. */
export class CrashGuard extends Component<{ children: ReactNode }, State> {
  override state: State = {};

  static getDerivedStateFromError(error: unknown): State {
    return { error: messageOf(error) };
  }

  private readonly save = (): void => {
    downloadScenario().catch((error: unknown) => this.setState({ error: messageOf(error) }));
  };

  override render(): ReactNode {
    if (this.state.error === undefined) return this.props.children;
    return (
      <main className="backdrop">
        <div className="dialog stack">
          <h1 className="dialog-title">The page could not be shown</h1>
          <p role="alert">Your work is still here. Download it to be safe, then reload.</p>
          <code className="listing">{this.state.error}</code>
          <div className="dialog-actions">
            <Button onClick={() => location.reload()}>Reload</Button>
            <Button look="primary" onClick={this.save}>
              Download my work
            </Button>
          </div>
        </div>
      </main>
    );
  }
}
