// Node 20 cannot run TypeScript by itself.
import 'tsx/esm';

await import('./src/main.ts');
