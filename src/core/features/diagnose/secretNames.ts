export * from '../names/secretNames';
