// The entry of the bundle that `npm run test:windows` runs on Windows' Node.
import './saving';
import './naming';
import './refusing';
import './console';
import './installed';
