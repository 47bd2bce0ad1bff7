/** @file Status icons, 8 by 8 pixels, for rows, status bars and blits. */
#ifndef GFX_UI_ICONS_H
#define GFX_UI_ICONS_H

#include "gfx/canvas.h"

#ifdef __cplusplus
extern "C" {
#endif

/** Each is linked only if it is used. */
extern const gfx_bitmap_t gfx_icon_bell, gfx_icon_bolt, gfx_icon_check, gfx_icon_clock,
    gfx_icon_cross, gfx_icon_erase, gfx_icon_link, gfx_icon_list, gfx_icon_lock, gfx_icon_person,
    gfx_icon_settings, gfx_icon_warning, gfx_icon_wifi;

/** From no bars to four. */
extern const gfx_bitmap_t gfx_icon_signal[5];

#ifdef __cplusplus
}
#endif
#endif
