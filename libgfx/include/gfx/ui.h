/**
 * @file Widgets: structs that the caller owns, controlled by keys. This header includes them all.
 *
 * Set a widget up by member name and leave the rest zero. Change its members whenever you like, and
 * call its draw function for every frame: it paints only if it would look different, and then only
 * inside its box, on a blank background. Texts are UTF-8, are not copied, and may be null.
 *
 * `box` counts from the canvas's origin. All zeros is the whole canvas, and with any other empty
 * box the widget draws nothing. A null `font` is the UI's. A range includes both its ends, in
 * either order; if `min` and `max` are both 0, it is 0 to 100 unless `exact_range` is set.
 *
 * In strip mode, make the same draw calls twice: before the flush, where they mark what changed,
 * and in the draw callback, where they always paint. They also always paint on an off-screen
 * canvas.
 */
#ifndef GFX_UI_H
#define GFX_UI_H

#include "gfx/ui/core.h"
#include "gfx/ui/icons.h"
#include "gfx/ui/items.h"
#include "gfx/ui/menu.h"
#include "gfx/ui/readouts.h"
#include "gfx/ui/screens.h"

#endif
