// The headers' macros have to be C++ too, and every function has to link by its C name.
#include "all_headers.h"

#include <criterion/criterion.h>

#define SYMBOL(symbol, ...) reinterpret_cast<const void *>(&(symbol)),
#define DECLARED(...)
#define TYPE(...)
#define CONSTANT(...)
#define MEMBER(...)
#define ORDER(...)
#define MACRO(...)
#define FLAG(...)
#define PANEL(...)

extern const void *const symbols_from_cpp[] = {
#include "released.inc"
};

namespace
{

bool beep;
int32_t volume;
uint8_t mode;
const char *const modes[] = {"A", "B", nullptr};
const gfx_item_t more[] = {GFX_ITEM_TEXT("Version", "1"), GFX_ITEM_END};
const gfx_item_t items[] = {
    GFX_ITEM_TOGGLE("Beep", &beep),
    GFX_ITEM_NUMBER("Volume", &volume, .max = 11),
    GFX_ITEM_CHOICE("Mode", &mode, .options = modes),
    GFX_ITEM_SUBMENU("More", more),
    GFX_ITEM_ACTION("Mute", [](void *) { volume = 0; }),
    GFX_ITEM_END,
};
const gfx_font_t chain = GFX_FONT_CHAIN(&gfx_font_small, &gfx_font_cjk16);
uint8_t memory[GFX_DISPLAY_BYTES(192, 32, 1)];

} // namespace

Test(cpp, a_menu_reaches_the_glass)
{
    const gfx_panel_t *const panel = &gfx_panel_st7522_192x32;
    gfx_sim_t *sim = nullptr;
    cr_assert_eq(gfx_sim_open(&sim, panel, nullptr), GFX_OK);
    const gfx_bus_t bus = gfx_sim_bus(sim, &gfx_framing_spi4);
    gfx_display_t lcd;
    cr_assert_eq(gfx_display_open(&lcd, panel, &bus, memory, sizeof memory), GFX_OK);

    gfx_ui_t ui = {.canvas = gfx_display_canvas(&lcd), .font = &chain};
    gfx_menu_t menu = {.items = items};
    cr_expect_eq(gfx_menu_key(&menu, GFX_KEY_OK), GFX_EVENT_CHANGED);
    cr_expect(beep);
    gfx_menu_draw(&menu, &ui);
    cr_expect_eq(gfx_display_flush(&lcd), GFX_OK);
    cr_expect_eq(gfx_sim_glass(sim)[8 * 192 + 96], 0, "the selected row is a dark band");
    gfx_sim_close(sim);
}
