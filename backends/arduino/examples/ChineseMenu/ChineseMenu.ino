// A Chinese menu on an ST7522 192x32, whose two chips share SPI. The menu is in items.c, and font.c
// has just its characters. After you change the words, make it again:
//   gfx font cjk16 --range ascii --chars-from items.c --out font.c
#define GFX_NO_WIRE  // Saves the RAM of the Wire library.
#include <libgfx.h>

extern "C" const gfx_font_t font;
extern "C" gfx_menu_t menu;

// The master's select on pin 10, A0 on 9, reset on 8 and the slave's select on 7.
// For a module with a 3.3 V supply, leave out the _5v.
GfxDisplay<gfx_panel_st7522_192x32_5v, GfxSpi> lcd(SPI, 10, 9, 8, 7);

// Each button connects its pin to ground.
const struct {
  uint8_t pin;
  gfx_key_t key;
} buttons[] = {{2, GFX_KEY_UP}, {3, GFX_KEY_DOWN}, {4, GFX_KEY_OK}, {5, GFX_KEY_BACK}};

gfx_ui_t ui;
gfx_key_t held;

gfx_key_t readButtons() {
  for (const auto &button : buttons) {
    if (digitalRead(button.pin) == LOW) {
      return button.key;
    }
  }
  return GFX_KEY_NONE;
}

void setup() {
  for (const auto &button : buttons) {
    pinMode(button.pin, INPUT_PULLUP);
  }
  lcd.begin(font);
  ui.canvas = lcd.canvas();
  ui.font = &font;
}

void loop() {
  const gfx_key_t key = readButtons();
  if (key != held) {
    gfx_menu_key(&menu, key);
    held = key;
  }
  gfx_menu_draw(&menu, &ui);
  lcd.show();  // Sends nothing if nothing has changed.
  delay(20);
}
