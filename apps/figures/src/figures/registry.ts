import type { Exhibit } from '../figure.ts';
import { figS1 } from './fig-s1.ts';
import { figS2 } from './fig-s2.ts';
import { fig1 } from './fig1.ts';
import { fig2 } from './fig2.ts';
import { fig3 } from './fig3.ts';
import { fig4 } from './fig4.ts';
import { fig5 } from './fig5.ts';
import { fronts } from './front-theory.ts';
import { movies } from './movies.ts';
import { phases } from './phase-diagram.ts';

export const exhibits: readonly Exhibit[] = [fig1, fig2, fig3, fig4, fig5, figS1, figS2, phases, fronts, ...movies];
