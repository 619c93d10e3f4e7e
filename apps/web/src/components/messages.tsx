import type { ReactNode } from 'react';
import type { Progress } from '../hooks/use-scene.ts';

interface Props {
  readonly notices: readonly string[];
  readonly error: string | undefined;
  readonly progress: Progress | undefined;
  onStop(): void;
  onReset(): void;
}

/** They float over the foot of the window, so that they are seen from any setting, and move nothing while a slider is held. */
export function Messages({ notices, error, progress, onStop, onReset }: Props): ReactNode {
  return (
    <div className="messages">
      {progress && (
        <div className="message">
          <label>
            {progress.task} <progress value={progress.done} />
          </label>
          <button type="button" onClick={onStop}>
            Stop
          </button>
        </div>
      )}
      {error !== undefined && (
        <div className="message error" role="alert">
          <span>{error}</span>
          <button type="button" onClick={onReset}>
            Start over
          </button>
        </div>
      )}
      {notices.length > 0 && (
        <details className="message" open key={notices.join()}>
          <summary>{notices.length > 1 ? `${notices.length} notices` : 'A notice'}</summary>
          <ul aria-live="polite">
            {notices.map((notice) => (
              <li key={notice}>{notice}</li>
            ))}
          </ul>
        </details>
      )}
    </div>
  );
}
