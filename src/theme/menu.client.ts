import { popover } from '../../components/popover/popover.ts';

popover(document.querySelector<HTMLElement>('.vt-menu-button')!);
