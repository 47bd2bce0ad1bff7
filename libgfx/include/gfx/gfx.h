/** @file The whole firmware API except the chips: add your panel's header from gfx/chips/. */
#ifndef GFX_GFX_H
#define GFX_GFX_H

#include "gfx/bitbang.h"
#include "gfx/blit.h"
#include "gfx/bus.h"
#include "gfx/canvas.h"
#include "gfx/display.h"
#include "gfx/dither.h"
#include "gfx/draw.h"
#include "gfx/flash.h"
#include "gfx/font.h"
#include "gfx/gbk.h"
#include "gfx/pack.h"
#include "gfx/panel.h"
#include "gfx/status.h"
#include "gfx/test_card.h"
#include "gfx/text.h"
#include "gfx/ui.h"
#include "gfx/version.h"

#endif
