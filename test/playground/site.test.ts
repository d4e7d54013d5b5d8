// The built playground in Chromium. Its parts share one build and one browser.
import { afterAll, afterEach, beforeAll, describe } from 'vitest';
import { accessibility } from './site/accessibility.ts';
import { editing } from './site/editing.ts';
import { files } from './site/files.ts';
import { previewing } from './site/previewing.ts';
import { sharing } from './site/sharing.ts';
import { endVisits, startSite, stopSite } from './site/visit.ts';

beforeAll(startSite, 300_000);
afterEach(endVisits);
afterAll(stopSite);

for (const part of [editing, previewing, files, sharing, accessibility])
  describe(part.name, { timeout: 240_000 }, part);
