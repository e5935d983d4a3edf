// The entry point of the command line's worker threads.
import { serve } from './serve';
import { performSent } from './worker-lane';

serve({ performSent });
