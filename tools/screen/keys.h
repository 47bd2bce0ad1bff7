/* Keys by name, for --keys. */
#ifndef GFX_SCREEN_KEYS_H
#define GFX_SCREEN_KEYS_H

#include "gfx/ui.h"

#define KEY_NAMES "up|down|left|right|ok|back|erase|tick"

/* Takes the first of the keys that `*list` names. False if there is none; a wrong name exits. */
bool keys_take(const char **list, gfx_key_t *key);

#endif
