export const sourceNote =
  'This is the source of the story. No snippet that renders the same could be made from it.';
