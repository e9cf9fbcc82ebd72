import { ArrowLeft } from 'lucide-react';
import type { ReactElement } from 'react';
import { backToForm } from '../../state/authoring';
import { attempt } from '../../state/notices';
import { Button } from '../kit/Button';

export default function StudentViewBar(): ReactElement {
  return (
    <section className="bar" aria-label="Trying your exercise">
      <Button look="quiet" icon={ArrowLeft} onClick={() => attempt(backToForm())}>
        Back to the form
      </Button>
      <span className="muted clip">This is what a student sees.</span>
    </section>
  );
}
