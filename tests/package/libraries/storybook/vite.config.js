import svgr from 'vite-plugin-svgr';

export default { plugins: [svgr()] };
