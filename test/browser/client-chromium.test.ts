import { test } from 'uvu';
import { inBrowser } from '../support/browser.js';
import { driverOf } from '../support/tab.js';
import { testTheClient } from './client.js';

testTheClient((body) => inBrowser({}, (page) => body(async () => driverOf(await page.context().newPage()))));

test.run();
