import { startHx } from '../../src/hx/client/start.js';
import 'htmx.org/dist/ext/hx-alpine-compat.js';
import Alpine from 'alpinejs';
import { filterFields } from '../records/filter-fields.js';
import { inlineEdit } from '../todo/inline-edit.js';

Alpine.data('filterFields', filterFields);
Alpine.data('inlineEdit', inlineEdit);

// htmx's Alpine extension looks for it there.
Object.assign(window, { Alpine });
Alpine.start();
startHx();
