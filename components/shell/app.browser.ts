import { startHx } from '../../src/hx/client/start.js';
import 'htmx.org/dist/ext/hx-alpine-compat.js';
import Alpine from 'alpinejs';
import { inlineEdit } from '../todo/inline-edit.js';

Alpine.data('inlineEdit', inlineEdit);

// htmx's Alpine extension looks for it there.
Object.assign(window, { Alpine });
Alpine.start();
startHx();
