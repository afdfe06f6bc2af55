export { Button } from './Button';
export { Steps } from './Steps';
