// Builds the package in the current directory. Node 20 cannot run TypeScript by itself.
import 'tsx/esm';

await import('../build/build.ts');
