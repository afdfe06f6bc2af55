const attribute = (name, text, more) => ({ name, type: { text }, ...more });

/** The manifest of a small library, in which `tone` has this description. */
export const chipManifest = (description = 'How loud it is.') =>
  JSON.stringify({
    schemaVersion: '2.1.0',
    modules: [
      {
        kind: 'javascript-module',
        path: 'chip.js',
        declarations: [
          {
            kind: 'class',
            name: 'Chip',
            tagName: 'kit-chip',
            attributes: [
              attribute('tone', "'calm' | 'loud'", { default: "'calm'", description }),
              attribute('help-text', 'string', { fieldName: 'helpText' }),
              attribute('maxCount', 'number', { default: '9' }),
              attribute('pill', 'boolean'),
              attribute('animated', 'boolean', { default: 'true' }),
              attribute('srcdoc', 'string'),
            ],
            members: [
              { kind: 'field', name: 'helpText', reflects: true, description: 'A <b>hint</b>.' },
              { kind: 'field', name: 'width', readonly: true, description: 'In pixels.' },
              { kind: 'field', name: 'secret', privacy: 'private' },
              { kind: 'method', name: 'flash', deprecated: 'Use a class.' },
            ],
            events: [{ name: 'kit-pick', type: { text: 'CustomEvent' } }],
            slots: [{ name: '', description: 'The label.' }],
            cssParts: [{ name: 'base' }],
            cssProperties: [{ name: '--chip-gap', default: '4px' }],
            cssStates: [{ name: 'picked' }],
          },
        ],
      },
    ],
  });

export const elementSite = {
  'package.json': '{ "name": "kit", "type": "module", "customElements": "out/elements.json" }',
  'out/elements.json': chipManifest(),
  'chip.js': `customElements.define('kit-chip', class extends HTMLElement {
    connectedCallback() {
      this.attachShadow({ mode: 'open' }).innerHTML = '<slot></slot><output></output>';
      this.shadowRoot.querySelector('output').value = this.getAttribute('tone') ?? 'calm';
    }
  });`,
  'content/index.mdx': `# Chip

<Playground from="kit" name="kit-chip" html={{ wide: '.wide' }} />

<PropTable from="kit" name="kit-chip" />`,
  'content/examples/playground.html':
    '<p>Status: <kit-chip tone="loud" maxCount="3" pill>Moored</kit-chip></p>',
};
