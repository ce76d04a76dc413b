import { css, html, LitElement, type TemplateResult } from 'lit';
import { property } from 'lit/decorators.js';
import { type OutlineEntry } from '../../src/tools/editing/assistance.js';
import { panelStyles } from './panel.styles.js';

/** The list of files, and the outline of the one that is shown. */
export class FilesElement extends LitElement {
  static override styles = [
    panelStyles,
    css`
      :host {
        overflow: auto;
        border-right: 1px solid var(--_line);
      }
      input {
        width: calc(100% - 20px);
        margin: 4px 10px;
        padding: 2px 6px;
        border: 1px solid var(--_line);
        border-radius: 4px;
        background: var(--_field);
      }
      .inner {
        padding-left: 12px;
      }
    `,
  ];

  @property({ attribute: false }) names: readonly string[] = [];
  @property() current = '';
  @property({ attribute: false }) outline: readonly OutlineEntry[] = [];
  @property({ attribute: false }) show!: (name: string, offset?: number) => void;

  protected override render(): TemplateResult {
    const file = (name: string): TemplateResult =>
      html`<button
        class="row"
        title=${name}
        aria-current=${name === this.current}
        @click=${() => this.show(name)}
      >
        ${name}
      </button>`;
    return html`<nav aria-label="Files">
        <h2>Files</h2>
        ${this.names.map(file)}
        <form @submit=${this.create}>
          <input
            required
            aria-label="New file"
            placeholder="New file"
            title="A name that ends in .lsp or .dcl"
            pattern=".+\\.([lL][sS][pP]|[dD][cC][lL])"
          />
        </form>
      </nav>
      <nav aria-label="Outline" ?hidden=${this.outline.length === 0}>
        <h2>Outline</h2>
        ${this.renderEntries(this.outline)}
      </nav>`;
  }

  private renderEntries(entries: readonly OutlineEntry[]): TemplateResult[] {
    return entries.map(
      ({ name, start, children }) =>
        html`<button class="row" @click=${() => this.show(this.current, start)}>${name}</button>
          <div class="inner">${this.renderEntries(children)}</div>`,
    );
  }

  private create(event: SubmitEvent): void {
    const form = event.target as HTMLFormElement;
    event.preventDefault();
    this.show((form.elements[0] as HTMLInputElement).value.trim());
    form.reset();
  }
}
