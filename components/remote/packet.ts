import { parseDocument, serialize } from './parse.ts';
import { remoteError } from './remote-error.ts';
import { sanitize } from './sanitize.ts';

export interface Packet {
  /**
   * Calls the handler that is registered under this name. An unknown name is an error, and nothing
   * is ever evaluated as code.
   */
  method?: string;
  /**
   * Is passed to the handler. It can be any value in JSON, and is a string of sanitised markup in
   * XML.
   */
  result?: unknown;
  /** Is shown as text in a popup message. */
  message?: string;
  /**
   * Makes the request fail, and shows `message` as an error. In JSON, a string here is shown if
   * there is no `message`. No handler is called, and what the user typed is kept.
   */
  error?: unknown;
  /** Is followed after any message has been dismissed. It must be on the same origin. */
  redirect?: string;
}

const keys = ['method', 'result', 'message', 'error', 'redirect'];

/** CDATA is markup as it stands. `<p/>` is written out, because HTML would leave it open. */
function markupOf(node: Node): string {
  if (node instanceof CDATASection) return node.data;
  return new XMLSerializer()
    .serializeToString(node)
    .replace(/<(?!br\b)([\w-]+)([^<>]*)\/>/g, '<$1$2></$1>');
}

async function fromXml(text: string, url: string): Promise<Packet | undefined> {
  const xml = parseDocument(text.trimStart(), 'application/xml');
  const root = xml.documentElement;
  if (root.localName !== 'response' || xml.querySelector('parsererror')) return undefined;
  const packet: Record<string, unknown> = Object.create(null);
  for (const { localName, childNodes, textContent } of root.children) {
    const value = textContent!.trim();
    if (localName === 'result') {
      packet.result = serialize(await sanitize([...childNodes].map(markupOf).join(''), url));
    } else if (localName === 'error') packet.error = !/^(false|0)$/.test(value) && (value || true);
    else packet[localName] = value;
  }
  return packet;
}

function fromJson(text: string): Packet | undefined {
  try {
    return JSON.parse(text) as Packet;
  } catch {
    return undefined;
  }
}

export async function readPacket(text: string, type: string, url: string): Promise<Packet> {
  const packet = type.endsWith('json') ? fromJson(text) : await fromXml(text, url);
  if (!packet || typeof packet !== 'object' || Array.isArray(packet))
    throw remoteError('malformed');
  const { method, result, message, error, redirect } = packet;
  const names = Object.keys(packet);
  const isSomethingElse = names.length > 0 && !names.some((name) => keys.includes(name));
  if (
    isSomethingElse ||
    [method, message, redirect].some((one) => typeof (one ?? '') !== 'string')
  ) {
    throw remoteError('malformed');
  }
  return { method, result, message, error, redirect } as Packet;
}
