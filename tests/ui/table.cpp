// The item macros, as a C++ program uses them.
#include "gfx/ui.h"

namespace
{
bool beep;
int32_t volume;
uint8_t mode;
const char *const modes[] = {"Auto", nullptr};
const gfx_item_t empty[] = {GFX_ITEM_END};
gfx_date_time_t now;
uint8_t address[4];
char pin[5];
const gfx_list_t list{};
const gfx_custom_t custom{};
const gfx_editor_t editor{};
const gfx_entry_t entry{};
gfx_menu_t menu;
} // namespace

extern const gfx_item_t cpp_editors[] = {
    GFX_ITEM_LIST("Log", &list, .icon = &gfx_icon_list),
    GFX_ITEM_CUSTOM("Own", &custom, .hidden = &beep),
    GFX_ITEM_EDITOR("Parts", &editor),
    GFX_ITEM_DATE("Date", &now, .min = 2020, .max = 2040),
    GFX_ITEM_TIME("Time", &now),
    GFX_ITEM_DATE_TIME("Both", &now),
    GFX_ITEM_ADDRESS("IP", address),
    GFX_ITEM_PIN("PIN", pin),
    GFX_ITEM_PRICE("Pay", &volume, .max = 9999, .decimals = 2),
    GFX_ITEM_ENTRY("Name", &entry),
    GFX_ITEM_END,
};

extern const gfx_child_t cpp_children[] = {GFX_CHILD_PAGE, GFX_CHILD(menu, &menu), GFX_CHILD_END};

extern "C" const gfx_item_t cpp_items[] = {
    GFX_ITEM_NUMBER("Volume", &volume, .min = 1, .max = 11, .unit = "dB"),
    GFX_ITEM_TOGGLE("Beep", &beep),
    GFX_ITEM_CHOICE("Mode", &mode, .options = modes),
    GFX_ITEM_TEXT("Version", "1.2"),
    GFX_ITEM_SUBMENU("More", empty),
    GFX_ITEM_ACTION("Restart", nullptr),
    GFX_ITEM_END,
};
