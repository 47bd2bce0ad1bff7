/* A handheld pressure gauge: three tabs with a live reading, a log and the settings. */
#include "app.h"
#include "gfx/blit.h"
#include "gfx/draw.h"
#include "layout.h"
#include "qr.h"
#include "records.h"

static gfx_ui_t ui;
static gfx_screens_t screens;

/* Pressures are in tenths of a pascal. */
static int32_t sensed, zero, limit = 500;
static bool is_held, has_no_log, is_cramped, is_emissive;
static gfx_date_time_t now = {2025, 3, 14, 9, 26};
static char name[13] = "Duct 7", password[64], draft[sizeof password];

static int16_t samples[75];
static gfx_chart_t chart = {.samples = samples, .capacity = 75, .zero_line = true};
static gfx_reading_t reading = {.decimals = 1, .unit = "Pa", .align = GFX_ALIGN_CENTER};
static gfx_status_bar_t bar = {.has_battery = true, .battery = 70};

/* ---- The reading as a QR code ---- */

static uint8_t code_bits[GFX_CANVAS_BYTES(QR_SIDE, QR_SIDE, 1)];
static char shared[GFX_NUMBER_BYTES];

/* A scanner needs dark modules, with a light border of a few. On an OLED, on is light. */
static void draw_code(gfx_canvas_t *canvas, const gfx_rect_t *box, gfx_ink_t ink, void *bits)
{
    (void)ink;
    const int scale = box->height / (QR_SIDE + 6);
    const int border = (box->height - scale * QR_SIDE) / 2;
    const gfx_blit_options_t options = {.mode = GFX_BLIT_STENCIL,
                                        .ink = is_emissive ? GFX_WHITE : GFX_BLACK,
                                        .scale = (uint8_t)scale};
    gfx_fill(canvas, is_emissive ? GFX_BLACK : GFX_WHITE);
    gfx_blit_with(canvas, &(gfx_bitmap_t){bits, QR_SIDE, QR_SIDE, 0, 1},
                  (gfx_coord_t)(box->x + border), (gfx_coord_t)(box->y + border), &options);
}

static const gfx_custom_t code = {.draw = draw_code, .data = code_bits, .size = sizeof code_bits};
static const gfx_item_t code_item = GFX_ITEM_CUSTOM(NULL, &code);
static gfx_field_t code_field = {.item = &code_item};
static gfx_label_t code_name = {.text = name};
static gfx_label_t code_value = {.text = shared};
static const gfx_screen_t code_screen = {
    .children = (const gfx_child_t[]){GFX_CHILD(field, &code_field), GFX_CHILD(label, &code_name),
                                      GFX_CHILD(label, &code_value), GFX_CHILD_END}};

static void share(void *context)
{
    char text[sizeof name + sizeof ": " + sizeof shared];
    put_text(put_number(shared, reading.value, 0, 1), " Pa");
    put_text(put_text(put_text(text, name), ": "), shared);
    if (qr_encode(text, code_bits)) {
        gfx_screens_open(context, &code_screen);
    }
}

/* ---- Wi-Fi ---- */

typedef struct {
    const char *name;
    uint8_t bars;
    bool is_locked;
} network_t;

static network_t networks[] = {
    {"Plant room", 4, true}, {"Guests", 3, false}, {"Workshop 2", 2, true}, {"Roof", 1, true}};

static void draw_network(gfx_canvas_t *canvas, const gfx_rect_t *box, gfx_ink_t ink, void *data)
{
    const network_t *const network = data;
    const gfx_blit_options_t options = {.mode = GFX_BLIT_STENCIL, .ink = ink};
    const gfx_coord_t y = (gfx_coord_t)(box->y + (box->height - 8) / 2);
    if (network->is_locked) {
        gfx_blit_with(canvas, &gfx_icon_lock, box->x, y, &options);
    }
    gfx_blit_with(canvas, &gfx_icon_signal[network->bars], box->x + 12, y, &options);
}

static void connect(void *context)
{
    bar.icons[1] = &gfx_icon_wifi;
    gfx_screens_home(context);
    gfx_screens_toast(context, "Connected");
}

static const gfx_entry_t password_entry = {password, draft, sizeof password, .secret = true};
static const gfx_item_t password_item = GFX_ITEM_ENTRY(NULL, &password_entry);
static gfx_status_bar_t network_bar = {.icons = {&gfx_icon_lock}};
static gfx_label_t prompt = {.text = "Password", .align = GFX_ALIGN_CENTER};
static gfx_field_t password_field = {.item = &password_item};
static const gfx_screen_t password_screen = {
    .children =
        (const gfx_child_t[]){GFX_CHILD(status_bar, &network_bar), GFX_CHILD(label, &prompt),
                              GFX_CHILD(field, &password_field), GFX_CHILD_END},
    .action = connect};

static gfx_menu_t setup;

static void join(void *context)
{
    const network_t *const network = &networks[gfx_menu_index(&setup)];
    network_bar.left = network->name;
    password[0] = '\0';
    if (network->is_locked) {
        gfx_screens_open(context, &password_screen);
    } else {
        connect(context);
    }
}

static const gfx_item_t *network_row(void *context, uint16_t index)
{
    static gfx_custom_t marks = {.draw = draw_network, .size = sizeof(network_t), .width = 20};
    static gfx_item_t row = GFX_ITEM_CUSTOM(NULL, &marks, .action = join);
    (void)context;
    marks.data = &networks[index];
    row.label = networks[index].name;
    return &row;
}

static const gfx_list_t scan = {network_row, sizeof networks / sizeof networks[0]};

/* ---- The log ---- */

static const gfx_item_t *log_row(void *context, uint16_t index)
{
    static char day[sizeof "2025-03-14"], peak[GFX_NUMBER_BYTES];
    static gfx_item_t row = GFX_ITEM_TEXT(day, peak);
    (void)context;
    put_day_before(day, index);
    put_text(put_number(peak, made_up(index) % 900 - 300, 0, 1), " Pa");
    return &row;
}

static gfx_list_t records = {log_row, 10000};
static gfx_menu_t log_list = {.list = &records};

static void erase_log(void *context)
{
    records.count = 0;
    has_no_log = true;
    gfx_screens_toast(context, "Log erased");
}

static gfx_dialog_t confirm = {.text = "Erase all records?", .ok = "Erase", .cancel = "Keep"};
static const gfx_screen_t confirm_screen = {
    .children = (const gfx_child_t[]){GFX_CHILD(dialog, &confirm), GFX_CHILD_END},
    .action = erase_log};

static void ask_to_erase(void *context)
{
    gfx_screens_open(context, &confirm_screen);
}

/* ---- The tabs ---- */

static void set_zero(void *context)
{
    zero = sensed;
    reading.value = 0;
    gfx_chart_clear(&chart);
    gfx_screens_toast(context, "Zero set");
}

static const gfx_item_t live_items[] = {
    GFX_ITEM_TOGGLE("Hold", &is_held, .hidden = &is_cramped),
    GFX_ITEM_ACTION("Zero", set_zero, .hidden = &is_cramped),
    GFX_ITEM_ACTION("Share", share, .hidden = &is_cramped),
};
static gfx_field_t hold = {.item = &live_items[0]};
static gfx_field_t tare = {.item = &live_items[1], .context = &screens};
static gfx_field_t show = {.item = &live_items[2], .context = &screens};

static const gfx_entry_t name_entry = {name, draft, sizeof name, NULL, false};
static const gfx_item_t setup_items[] = {
    GFX_ITEM_LIST("Wi-Fi", &scan, .icon = &gfx_icon_wifi),
    GFX_ITEM_ENTRY("Place", &name_entry, .icon = &gfx_icon_settings),
    GFX_ITEM_DATE("Date", &now, .icon = &gfx_icon_clock),
    GFX_ITEM_NUMBER("Alarm", &limit, .max = 9999, .decimals = 1, .unit = " Pa",
                    .icon = &gfx_icon_bell),
    GFX_ITEM_ACTION("Erase log", ask_to_erase, .icon = &gfx_icon_list, .disabled = &has_no_log),
    GFX_ITEM_END,
};
static gfx_menu_t setup = {.items = setup_items, .context = &screens};

static const char *const tab_names[] = {"Live", "Log", "Setup", NULL};
static gfx_tabs_t tabs = {.names = tab_names};

/* clang-format off */
static const gfx_screen_t home_screen = {.children = (const gfx_child_t[]){
    GFX_CHILD(tabs, &tabs), GFX_CHILD(status_bar, &bar),
    GFX_CHILD_PAGE, GFX_CHILD(reading, &reading), GFX_CHILD(chart, &chart),
                    GFX_CHILD(field, &hold), GFX_CHILD(field, &tare), GFX_CHILD(field, &show),
    GFX_CHILD_PAGE, GFX_CHILD(menu, &log_list),
    GFX_CHILD_PAGE, GFX_CHILD(menu, &setup),
    GFX_CHILD_END}};
/* clang-format on */

/* ---- The app ---- */

/* The made-up sensor swings like a weight on a spring, with some noise. */
static void measure(void)
{
    static int32_t swing = 420 * 64, speed;
    static uint32_t count;
    speed -= swing / 32;
    swing += speed;
    sensed = 120 + swing / 64 + made_up(count++) % 40;
    if (!is_held) {
        reading.value = sensed - zero;
        gfx_chart_add(&chart, (int16_t)reading.value);
    }
    bar.icons[0] = reading.value > limit ? &gfx_icon_warning : NULL;
}

static void lay_out(gfx_rect_t area, int line)
{
    gfx_rect_t rest = area;
    is_cramped = area.height < 32 || area.width < 96;
    tabs.box = cut_top(&rest, is_cramped ? line : line + 2, !is_cramped);
    bar.box = cut_right(&tabs.box, area.width < 128 ? 0 : area.width / 4, 0);
    log_list.box = setup.box = rest;

    const bool is_low = rest.height < 32;
    rest = inset(rest, is_low ? 0 : 3, 0);
    reading.box = is_low ? cut_left(&rest, (rest.width - 20) * 3 / 10, 2)
                         : inset(cut_top(&rest, (rest.height - line) * 11 / 20, 0), 0, 3);
    gfx_rect_t row = cut_bottom(&rest, is_cramped ? 0 : line + 1, !is_cramped);
    chart.box = rest;
    show.box = cut_right(&row, gfx_text_width(ui.font, "Share") + line / 2 + 1, 1);
    tare.box = cut_right(&row, gfx_text_width(ui.font, "Zero") + line / 2 + 1, 1);
    hold.box = cut_left(&row, row.width < 5 * line ? row.width : 5 * line, 0);

    rest = inset(area, 2, (area.height - 2 * line - 3) / 2);
    prompt.box = cut_top(&rest, area.height < 6 * line ? 0 : line, 0);
    password_field.box = area.height < 6 * line ? setup.box : rest;

    const int side = area.height < area.width * 5 / 8 ? area.height : area.width * 5 / 8;
    code_field.box = inset(cut_left(&area, side, 2), 0, (area.height - side) / 2);
    area = inset(area, 0, area.height / 2 - line - 1);
    code_name.box = cut_top(&area, line + 1, 0);
    code_value.box = area;
}

static void start(gfx_display_t *display, const gfx_panel_t *panel)
{
    ui.canvas = gfx_display_canvas(display);
    const gfx_rect_t area = area_of(ui.canvas);
    const bool is_roomy =
        gfx_canvas_depth(ui.canvas) == 4 && area.width >= 160 && area.height >= 96;
    ui.font = is_roomy ? &gfx_font_sans12 : area.height >= 96 ? &gfx_font_6x10 : &gfx_font_small;
    is_emissive = panel->emissive;
    lay_out(area, gfx_font_line_height(ui.font));
    screens.home = &home_screen;
    screens.context = &screens;
    screens.transition = &gfx_transition_slide;
    for (int i = 0; i < chart.capacity; i++) {
        measure();
    }
}

static void take_key(gfx_key_t key)
{
    static uint8_t ticks;
    if (key == GFX_KEY_TICK && ++ticks % 4 == 0) {
        measure();
    }
    gfx_screens_key(&screens, key);
}

static void draw(void)
{
    gfx_screens_draw(&screens, &ui);
}

const app_t instrument_app = {start, take_key, draw};
