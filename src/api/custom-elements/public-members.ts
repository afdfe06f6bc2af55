import { isLifecycle, isPrivateName, looksLikePlumbing } from '../element-members.ts';
import type { Entry, Manifest } from './manifest-model.ts';

/** These mean what they mean on a built-in element, so they need no description. */
const standardName =
  /^(focus|blur|click|select|form|labels|validity|validationMessage|willValidate|(check|report|setCustom)Validity)$/;

const isDescribed = ({ description, summary }: Entry): boolean =>
  Boolean(description?.trim() || summary?.trim());

/** Whether the manifest says that an entry is not for the element's users. */
export function isMarkedPrivate({ privacy, internal, description = '' }: Entry): boolean {
  if (privacy === 'private' || privacy === 'protected' || internal) return true;
  return /(^|\n)\s*@(internal|private|protected|ignore)\b/.test(description);
}

/** A library of some size that describes nearly every attribute leaves a member out on purpose. */
export function isThorough({ elements }: Manifest): boolean {
  const own = elements
    .flatMap(({ declaration }) => declaration.attributes)
    .filter(({ inheritedFrom }) => !inheritedFrom);
  return own.length >= 50 && own.filter(isDescribed).length >= own.length * 0.9;
}

/**
 * The fields and methods that an element's users can rely on. Many classes leave `private` off
 * their plumbing, so a member with no attribute and no description is judged by its look.
 */
export function publicMembers(members: Entry[], isLibraryThorough: boolean): Entry[] {
  const hasDescriptions = members.some(isDescribed);
  return members.filter((member) => {
    const { name, attribute, privacy, inheritedFrom } = member;
    if (!name || member.static || isMarkedPrivate(member) || isPrivateName(name)) return false;
    if (attribute) return true;
    if (isLifecycle(name)) return false;
    if (isDescribed(member) || standardName.test(name)) return true;
    if (looksLikePlumbing(name, member.type?.text)) return false;
    return privacy === 'public' || !(isLibraryThorough || (inheritedFrom && hasDescriptions));
  });
}
