/* A prepayment electricity meter: a balance, a payment, a log, and settings behind a PIN. */
#include <string.h>

#include "app.h"
#include "gfx/gbk.h"
#include "layout.h"
#include "records.h"

static gfx_ui_t ui;
static gfx_screens_t screens;

/* Money is in fen, a hundredth of a yuan. */
static int32_t balance = 12850, amount = 10000, alarm = 20;
static gfx_date_time_t now = {2025, 3, 14, 9, 26};
static uint8_t address[4] = {192, 168, 100, 200};
static uint8_t language;
static bool beeps = true, is_silent, has_no_owner = true, lacks_hanzi;
static char pin[5], owner[32], question[64], clock_text[sizeof "23:59"];

/* clang-format off */
static const gfx_translation_t english[] = {
    {"剩余金额", "Balance"}, {"余额不足", "Top up!"}, {"元", " RMB"},
    {"充值", "Top up"}, {"用电记录", "Usage"}, {"户名", "Owner"}, {"设置", "Setup"},
    {"确认支付金额", "Pay "}, {"元？", " RMB?"}, {"确认", "Yes"}, {"取消", "No"},
    {"充值成功", "Paid"}, {"请输入密码", "Enter PIN"}, {"密码错误", "Wrong PIN"},
    {"语言", "Language"}, {"日期", "Date"}, {"时间", "Time"}, {"IP地址", "IP"},
    {"蜂鸣器", "Beeper"}, {"报警金额", "Warn at"}, {NULL, NULL},
};
/* clang-format on */

static const char *translate(const char *text)
{
    return language ? gfx_translate(english, text) : text;
}

/* ---- Settings, behind a PIN ---- */

static const char *const languages[] = {"中文", "English", NULL};

static const gfx_item_t setup_items[] = {
    GFX_ITEM_CHOICE("语言", &language, .options = languages, .hidden = &lacks_hanzi),
    GFX_ITEM_DATE("日期", &now),
    GFX_ITEM_TIME("时间", &now),
    GFX_ITEM_ADDRESS("IP地址", address),
    GFX_ITEM_TOGGLE("蜂鸣器", &beeps),
    GFX_ITEM_NUMBER("报警金额", &alarm, .max = 999, .unit = "元", .disabled = &is_silent),
    GFX_ITEM_END,
};
static gfx_menu_t setup = {.title = "设置", .items = setup_items};
static const gfx_screen_t setup_screen = {
    .children = (const gfx_child_t[]){GFX_CHILD(menu, &setup), GFX_CHILD_END}};

static void check_pin(void *context)
{
    if (memcmp(pin, "1234", sizeof pin) == 0) {
        gfx_screens_back(context);
        gfx_screens_open(context, &setup_screen);
    } else {
        gfx_screens_toast(context, "密码错误");
    }
}

static const gfx_item_t pin_item = GFX_ITEM_PIN("请输入密码", pin, .icon = &gfx_icon_lock);
static gfx_field_t pin_field = {.item = &pin_item};
static const gfx_screen_t pin_screen = {
    .children = (const gfx_child_t[]){GFX_CHILD(field, &pin_field), GFX_CHILD_END},
    .action = check_pin};

/* ---- A payment ---- */

static void pay(void *context)
{
    balance = balance + amount < 99999999 ? balance + amount : 99999999;
    gfx_screens_home(context);
    gfx_screens_toast(context, "充值成功");
}

static gfx_dialog_t confirm = {.text = question, .ok = "确认", .cancel = "取消"};
static const gfx_screen_t confirm_screen = {
    .children = (const gfx_child_t[]){GFX_CHILD(dialog, &confirm), GFX_CHILD_END}, .action = pay};

static void ask_to_pay(void *context)
{
    char *end = put_text(question, translate("确认支付金额"));
    put_text(put_number(end, amount, 0, 2), translate("元？"));
    gfx_screens_open(context, &confirm_screen);
}

/* ---- The menu ---- */

/* A real meter would read the day's record from its flash. */
static const gfx_item_t *usage_row(void *context, uint16_t index)
{
    static char day[sizeof "2025-03-14"], energy[GFX_NUMBER_BYTES];
    static gfx_item_t row = GFX_ITEM_TEXT(NULL, energy);
    (void)context;
    put_day_before(day, index);
    row.label = gfx_canvas_width(ui.canvas) < 128 ? day + sizeof "2025" : day;
    put_text(put_number(energy, 300 + made_up(index) % 1200, 0, 2), "kWh");
    return &row;
}

static void ask_for_pin(void *context)
{
    gfx_screens_open(context, &pin_screen);
}

static const gfx_list_t usage = {usage_row, 10000};
static const gfx_item_t menu_items[] = {
    GFX_ITEM_PRICE("充值", &amount, .min = 100, .max = 1000000, .decimals = 2, .unit = "元",
                   .action = ask_to_pay, .icon = &gfx_icon_bolt),
    GFX_ITEM_LIST("用电记录", &usage, .icon = &gfx_icon_list),
    GFX_ITEM_TEXT("户名", owner, .icon = &gfx_icon_person, .hidden = &has_no_owner),
    GFX_ITEM_ACTION("设置", ask_for_pin, .icon = &gfx_icon_settings),
    GFX_ITEM_END,
};
static gfx_menu_t menu = {.items = menu_items, .context = &screens};
static const gfx_screen_t menu_screen = {
    .children = (const gfx_child_t[]){GFX_CHILD(menu, &menu), GFX_CHILD_END}};

/* ---- The home screen ---- */

static bool open_menu(gfx_key_t key, void *context)
{
    gfx_menu_home(&menu);
    return key == GFX_KEY_OK && gfx_screens_open(context, &menu_screen);
}

/* A box with no width stays out of sight, until lay_out() finds it a place. */
static gfx_status_bar_t bar = {.box = {.height = 1}, .font = &gfx_font_small, .left = clock_text};
static gfx_label_t caption = {.box = {.height = 1}};
static gfx_reading_t reading = {.decimals = 2, .unit = "元", .align = GFX_ALIGN_END};
static const gfx_screen_t home_screen = {
    .children = (const gfx_child_t[]){GFX_CHILD(status_bar, &bar), GFX_CHILD(label, &caption),
                                      GFX_CHILD(reading, &reading), GFX_CHILD_END},
    .key = open_menu};

/* ---- The app ---- */

static gfx_gbk_t serial_port;

/* The utility sends the owner's name in GBK. Here a byte of it arrives with each tick. */
static void receive_owner(void)
{
    static const uint8_t sent[] = {0xD5, 0xC5, 0xCE, 0xB0, 0xC3, 0xF1};
    static size_t received;
    if (received < sizeof sent) {
        received += gfx_gbk_append(&serial_port, owner, sizeof owner, &sent[received], 1);
    }
    has_no_owner = received < sizeof sent || lacks_hanzi;
}

static void update(void)
{
    const bool is_low = balance < alarm * 100;
    is_silent = !beeps;
    put_number(put_text(put_number(clock_text, now.hour, 2, 0), ":"), now.minute, 2, 0);
    bar.icons[0] = is_low ? &gfx_icon_warning : NULL;
    bar.icons[1] = beeps ? &gfx_icon_bell : NULL;
    bar.icons[2] = &gfx_icon_signal[3];
    caption.text = is_low ? "余额不足" : "剩余金额";
    reading.value = balance;
}

static void lay_out(gfx_rect_t rest, int line)
{
    if (rest.height >= 3 * line + 8) {
        bar.box = cut_top(&rest, 12, 0);
        rest = inset(rest, 3, 0);
        rest = inset(rest, 0, rest.height > 56 ? (rest.height - 52) / 2 : 2);
        caption.box = cut_top(&rest, line, 2);
    } else if (rest.height >= 32 && rest.width >= 192) {
        gfx_rect_t column = inset(cut_left(&rest, 4 * line + 2, 3), 1, 0);
        bar.box = cut_top(&column, 12, 3);
        caption.box = column;
    }
    reading.box = inset(rest, 1, rest.height / 16);
}

static void start(gfx_display_t *display, const gfx_panel_t *panel)
{
    (void)panel;
    ui = (gfx_ui_t){.canvas = gfx_display_canvas(display), .translate = translate};
    const gfx_rect_t area = area_of(ui.canvas);
    language = lacks_hanzi = !fits_chinese(ui.canvas);
    ui.font = lacks_hanzi ? &gfx_font_small : area.width < 192 ? &gfx_font_cjk12 : &gfx_font_cjk16;
    lay_out(area, gfx_font_line_height(ui.font));
    screens.home = &home_screen;
    screens.context = &screens;
    gfx_gbk_open(&serial_port, &gfx_table_gb2312);
    update();
}

/* The made-up household spends a fen a second. */
static void take_key(gfx_key_t key)
{
    static uint8_t ticks;
    if (key == GFX_KEY_TICK) {
        ticks = (uint8_t)((ticks + 1) % 10);
        balance -= ticks == 0 && balance > 0;
        receive_owner();
    }
    gfx_screens_key(&screens, key);
    update();
}

static void draw(void)
{
    gfx_screens_draw(&screens, &ui);
}

const app_t meter_app = {start, take_key, draw};
