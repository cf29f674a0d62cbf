import { Component, type ReactNode } from 'react';
import { causeOf } from '../../plan/errors.ts';

interface Props {
  /** Such as "The map". */
  what: string;
  /** Takes the message, in place of showing it here. */
  onFailure?: (message: string) => void;
  children: ReactNode;
}

/** Keeps a part that fails to load or draw from taking the rest of the app with it. */
export class Boundary extends Component<Props, { cause?: string }> {
  override state: { cause?: string } = {};

  static getDerivedStateFromError(error: unknown): { cause: string } {
    return { cause: causeOf(error) };
  }

  private get message(): string {
    return `${this.props.what} could not be shown: ${this.state.cause}. Your plan is unchanged.`;
  }

  override componentDidCatch(): void {
    this.props.onFailure?.(this.message);
  }

  override render(): ReactNode {
    if (this.state.cause === undefined) return this.props.children;
    if (this.props.onFailure) return null;
    return (
      <p className="callout bad" role="alert">
        {this.message}{' '}
        <button type="button" className="link" onClick={() => this.setState({ cause: undefined })}>
          Try again
        </button>
      </p>
    );
  }
}
