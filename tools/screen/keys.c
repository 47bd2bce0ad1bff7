#include "keys.h"

#include <string.h>

#include "cli.h"

/* In the order of KEY_NAMES. */
static const gfx_key_t named[] = {GFX_KEY_UP, GFX_KEY_DOWN, GFX_KEY_LEFT,  GFX_KEY_RIGHT,
                                  GFX_KEY_OK, GFX_KEY_BACK, GFX_KEY_ERASE, GFX_KEY_TICK};

bool keys_take(const char **list, gfx_key_t *key)
{
    *list += strspn(*list, ", ");
    const size_t length = strcspn(*list, ", ");
    char name[32];
    snprintf(name, sizeof name, "%.*s", (int)length, *list);
    *list += length;
    if (length == 1 && name[0] > ' ' && name[0] <= '~') {
        *key = GFX_KEY_CHAR(name[0]);
    } else if (length) {
        const bool is_held = name[0] == '+';
        *key = named[cli_choice("keys", name + is_held, KEY_NAMES)];
        *key = is_held ? GFX_KEY_HELD(*key) : *key;
    }
    return length != 0;
}
