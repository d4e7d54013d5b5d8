import { viewOf } from '../../common/bytes.ts';
import { hasTextAt, textAt } from './bytes.ts';

const ORIENTATION_TAG = 0x0112;
const ENTRY_LENGTH = 12;

/** Reads the orientation from EXIF data, which starts with a TIFF header. Damaged data leaves the picture upright. */
export function readOrientation(exif: Uint8Array): number {
  if (exif.length < 8) return 1;
  const view = viewOf(exif);
  const isLittleEndian = hasTextAt(exif, 0, 'II');
  const directory = view.getUint32(4, isLittleEndian);
  if (directory + 2 > exif.length) return 1;
  const end = Math.min(exif.length, directory + 2 + ENTRY_LENGTH * view.getUint16(directory, isLittleEndian));
  for (let entry = directory + 2; entry + ENTRY_LENGTH <= end; entry += ENTRY_LENGTH) {
    if (view.getUint16(entry, isLittleEndian) !== ORIENTATION_TAG) continue;
    const orientation = view.getUint16(entry + 8, isLittleEndian);
    return orientation >= 1 && orientation <= 8 ? orientation : 1;
  }
  return 1;
}

const PROFILE_HEADER_LENGTH = 132;
const LATEST_PROFILE_VERSION = 4;
const PROFILE_SPACES = { gray: 'GRAY', rgb: 'RGB ', cmyk: 'CMYK' };
const PROFILE_CLASSES = ['mntr', 'scnr', 'prtr', 'spac'];

/** A profile is worth its bytes where PDF allows it, it fits the samples, and it is not the sRGB that readers assume. */
export function usefulProfile(profile: Uint8Array, space: keyof typeof PROFILE_SPACES): Uint8Array | undefined {
  const isValid =
    profile.length >= PROFILE_HEADER_LENGTH &&
    profile[8] <= LATEST_PROFILE_VERSION &&
    viewOf(profile).getUint32(0) === profile.length &&
    PROFILE_CLASSES.includes(textAt(profile, 12, 4)) &&
    hasTextAt(profile, 16, PROFILE_SPACES[space]) &&
    hasTextAt(profile, 36, 'acsp');
  // Version 4 writes its description in UTF-16.
  return isValid && !textAt(profile, 0, 1024).replaceAll('\0', '').includes('sRGB') ? profile : undefined;
}
