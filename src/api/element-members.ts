/** What the browser or a base library calls, which is public only because it has to be. */
const lifecycle = new Set(
  [
    'constructor connectedCallback disconnectedCallback connectedMoveCallback adoptedCallback',
    'attributeChangedCallback observedAttributes formAssociatedCallback formDisabledCallback',
    'formResetCallback formStateRestoreCallback',
    // Lit
    'render renderRoot renderOptions createRenderRoot requestUpdate performUpdate scheduleUpdate',
    'shouldUpdate willUpdate firstUpdated updated getUpdateComplete hasUpdated isUpdatePending',
    'enableUpdating addController removeController',
    // Stencil and FAST
    'componentWillLoad componentDidLoad componentShouldUpdate componentWillRender',
    'componentDidRender componentWillUpdate componentDidUpdate $fastController $emit',
  ].flatMap((names) => names.split(' ')),
);

const plumbingName = /^((handle|on|render)[A-Z]|(update|styles|internals)$)|.(Changed|Controller)$/;
const plumbingType = /^(HTML|SVG)\w*Element\b|^\w+Controller\b|^ElementInternals\b/;

export const isLifecycle = (name: string): boolean => lifecycle.has(name);

export const isPrivateName = (name: string): boolean => /^[#_[]/.test(name);

/** Event handlers, references into the shadow root and the like, for a member with no description. */
export const looksLikePlumbing = (name: string, type = ''): boolean =>
  plumbingName.test(name) || plumbingType.test(type);
