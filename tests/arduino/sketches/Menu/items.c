/* The menu is in a C file because its macros need C or C++20, and an AVR sketch is C++11. */
#include "gfx/ui.h"

static int32_t target = 235;
static bool backlight = true;
static uint8_t mode;
static const char *const modes[] = {"自动", "加热", "制冷", NULL};

static const gfx_item_t items[] = {
    GFX_ITEM_NUMBER("温度", &target, .min = 160, .max = 300, .step = 5, .decimals = 1),
    GFX_ITEM_TOGGLE("背光", &backlight),
    GFX_ITEM_CHOICE("模式", &mode, .options = modes),
    GFX_ITEM_END,
};

gfx_menu_t menu = {.title = "设置", .items = items};
