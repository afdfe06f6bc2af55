import './copy.client.ts';
import './search/open-search.client.ts';
import './navigation.client.ts';
import './theme-switch.client.ts';

// By then every module of the page has followed the reader's choice of tabs. See await-choice.ts.
addEventListener('DOMContentLoaded', () => delete document.documentElement.dataset.vtChoosing);
