import { Component, type ReactNode } from 'react';

interface Props {
  readonly name: string;
  /** It tries again by itself when this changes. */
  readonly watching?: unknown;
  readonly children: ReactNode;
}

/** A crash inside stays inside. */
export class Pane extends Component<Props, { error?: string }> {
  override state: { error?: string } = {};

  static getDerivedStateFromError(error: unknown): { error: string } {
    return { error: String(error) };
  }

  override componentDidUpdate({ watching }: Props): void {
    if (this.state.error !== undefined && watching !== this.props.watching) this.setState({ error: undefined });
  }

  override render(): ReactNode {
    const { name, children } = this.props;
    if (this.state.error === undefined) return children;
    return (
      <div className="panel crashed" role="alert">
        <p>
          <b>{name} could not be shown.</b> Your work is safe, and the rest goes on.
        </p>
        <code>{this.state.error}</code>
        <button className="button" onClick={() => this.setState({ error: undefined })}>
          Try again
        </button>
      </div>
    );
  }
}
