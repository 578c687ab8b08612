import { test } from 'uvu';
import { launchFirefox } from '../support/firefox.js';
import { testTheClient } from './client.js';

const firefox = await launchFirefox();

testTheClient((body) => body(firefox.newTab));

test.after(() => firefox.quit());

test.run();
