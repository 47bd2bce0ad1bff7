/* What a program pays for: the linker is asked for one widget, and must bring no other. */
#include <string.h>

#include "support.h"

static const char *const parts[] = {
    "gfx_label_draw",
    "gfx_menu_draw",
    "gfx_field_draw",
    "gfx_dialog_draw",
    "gfx_progress_draw",
    "gfx_gauge_draw",
    "gfx_chart_draw",
    "gfx_status_bar_draw",
    "gfx_console_draw",
    "gfx_item_toggle",
    "gfx_item_number",
    "gfx_item_choice",
    "gfx_item_submenu",
    "gfx_reading_draw",
    "gfx_tabs_draw",
    "gfx_translate",
    "gfx_private_item_custom",
    "gfx_private_item_date",
    "gfx_private_item_address",
    "gfx_private_item_pin",
    "gfx_private_item_price",
    "gfx_private_item_entry",
    "gfx_screens_toast",
    "gfx_transition_slide",
};

static const char *linked_for(const char *symbol)
{
    const char *const object = scratch_path("linked.o");
    const run_result_t link =
        RUN(C_COMPILER, "-nostdlib", "-r", "-u", symbol, "-o", object, LIBRARY);
    cr_assert_eq(link.status, 0, "%s", link.err);
    return RUN(NM, "--defined-only", object).out;
}

static bool has(const char *symbols, const char *name)
{
    return strstr(symbols, format_text(" %s\n", name)) != NULL;
}

Test(link, a_widget_or_an_item_brings_no_other)
{
    for (size_t used = 0; used < COUNT(parts); used++) {
        const char *const symbols = linked_for(parts[used]);
        for (size_t i = 0; i < COUNT(parts); i++) {
            cr_expect_eq(has(symbols, parts[i]), i == used, "%s with %s", parts[i], parts[used]);
        }
    }
}

Test(link, screens_bring_no_widget_toast_or_slide)
{
    const char *const symbols = linked_for("gfx_screens_draw");
    for (size_t i = 0; i < COUNT(parts); i++) {
        cr_expect(!has(symbols, parts[i]), "%s", parts[i]);
    }
}

Test(link, drawing_and_flushing_bring_no_widget_code)
{
    cr_expect(has(linked_for("gfx_label_draw"), "gfx_widget_begin"));
    cr_expect(!has(linked_for("gfx_display_flush"), "gfx_widget_begin"));
    cr_expect(!has(linked_for("gfx_draw_text_box"), "gfx_widget_begin"));
}

Test(link, widgets_without_text_bring_no_font)
{
    cr_expect(has(linked_for("gfx_label_draw"), "gfx_font_small"));
    cr_expect(!has(linked_for("gfx_progress_draw"), "gfx_font_small"));
    cr_expect(!has(linked_for("gfx_chart_draw"), "gfx_font_small"));
    cr_expect(!has(linked_for("gfx_draw_digits"), "gfx_font_small"));
}
