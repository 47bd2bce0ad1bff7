#include "../internal/mirror.h"

#define MIRRORS_2(n) (n), (n) + 128, (n) + 64, (n) + 192
#define MIRRORS_4(n) MIRRORS_2(n), MIRRORS_2((n) + 32), MIRRORS_2((n) + 16), MIRRORS_2((n) + 48)
#define MIRRORS_6(n) MIRRORS_4(n), MIRRORS_4((n) + 8), MIRRORS_4((n) + 4), MIRRORS_4((n) + 12)

const uint8_t gfx_mirrored_bytes[256] GFX_FLASH = {MIRRORS_6(0), MIRRORS_6(2), MIRRORS_6(1),
                                                   MIRRORS_6(3)};
