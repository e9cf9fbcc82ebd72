import { ask } from './engine';
import { openScenario } from './open';

export async function openExample(dialect: string): Promise<void> {
  openScenario(await ask((queries) => queries.example(dialect)), 'example');
}
