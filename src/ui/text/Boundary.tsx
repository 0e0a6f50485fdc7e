import { Component, type ReactNode } from 'react';
import { Notice } from './Notice';

interface Props {
  /** What failed, as the subject of a sentence. */
  name: string;
  /** When this changes, the children are tried again. */
  retryOn?: unknown;
  children: ReactNode;
}

/** Keeps a failure in one part of the page from taking down the rest. */
export class Boundary extends Component<Props, { failed: boolean }> {
  override state = { failed: false };

  static getDerivedStateFromError(): { failed: boolean } {
    return { failed: true };
  }

  override componentDidUpdate(previous: Props): void {
    if (this.state.failed && previous.retryOn !== this.props.retryOn) this.setState({ failed: false });
  }

  override render(): ReactNode {
    if (!this.state.failed) return this.props.children;
    return (
      <Notice tone="error" action={{ label: 'Reload', run: () => location.reload() }}>
        {this.props.name} could not be shown.
      </Notice>
    );
  }
}
