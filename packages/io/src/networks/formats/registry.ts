import type { Definition } from '@infection-percolation/distributions';
import type { Format } from '../format.ts';
import { edgeListDefinition } from './edge-list/edge-list.ts';

export const formatDefinitions: readonly Definition<Format>[] = [edgeListDefinition];
