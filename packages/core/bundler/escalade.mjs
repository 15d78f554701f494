// The CommonJS build of escalade requires built-ins, which a bundle of ES modules cannot do.
export { default } from 'escalade/sync';
