#include "gfx/chips/sed1522.h"
#include "gfx/chips/sh1106.h"
#include "gfx/chips/sh1107.h"
#include "gfx/chips/ssd1306.h"
#include "gfx/chips/ssd1309.h"
#include "gfx/chips/ssd1322.h"
#include "gfx/chips/ssd1325.h"
#include "gfx/chips/ssd1327.h"
#include "gfx/chips/st7522.h"
#include "gfx/chips/st7525.h"
#include "gfx/chips/st75256.h"
#include "gfx/chips/st7528.h"
#include "gfx/chips/st7548t.h"
#include "gfx/chips/st7565.h"
#include "gfx/chips/st7567.h"
#include "gfx/chips/st7920.h"
#include "gfx/chips/uc1701.h"

static const gfx_panel_t *const panels[] = {
    &gfx_panel_st7522_96x16,    &gfx_panel_st7522_192x32,        &gfx_panel_sed1522_69x8,
    &gfx_panel_sed1522_138x16,  &gfx_panel_st7525_192x64,        &gfx_panel_st7528_132x128,
    &gfx_panel_st7528_160x100,  &gfx_panel_nhd_c160100,          &gfx_panel_erc16064,
    &gfx_panel_st7548_102x65,   &gfx_panel_ssd1306_128x64,       &gfx_panel_ssd1306_128x32,
    &gfx_panel_st7565_128x64,   &gfx_panel_ssd1325_128x64,       &gfx_panel_ssd1327_128x128,
    &gfx_panel_st7522_96x16_5v, &gfx_panel_st7522_192x32_5v,     &gfx_panel_ssd1306_72x40,
    &gfx_panel_ssd1306_64x48,   &gfx_panel_ssd1309_128x64,       &gfx_panel_sh1106_128x64,
    &gfx_panel_sh1107_128x128,  &gfx_panel_sh1107_64x128,        &gfx_panel_st7567_128x64,
    &gfx_panel_uc1701_128x64,   &gfx_panel_st7920_128x64,        &gfx_panel_ssd1322_256x64,
    &gfx_panel_st75256_256x128, &gfx_panel_st75256_256x128_mono,
};

const gfx_panel_t *gfx_panel_at(size_t index)
{
    return index < sizeof panels / sizeof panels[0] ? panels[index] : NULL;
}

/* The firmware part does without strcmp(). */
static bool same_text(const char *a, const char *b)
{
    while (*a && *a == *b) {
        a++;
        b++;
    }
    return *a == *b;
}

const gfx_panel_t *gfx_panel_find(const char *name)
{
    for (size_t i = 0; name && gfx_panel_at(i); i++) {
        if (same_text(panels[i]->name, name)) {
            return panels[i];
        }
    }
    return NULL;
}
