// The entry point of the window's worker threads.
import { serve } from '../runs/serve';
import * as jobs from './jobs';

serve(jobs);
