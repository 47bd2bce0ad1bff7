// Each way to print, broken UTF-8, and bitmaps in PROGMEM. expected.c draws the same.
#include <libgfx.h>

GfxStrips<gfx_panel_ssd1306_128x64, GfxWire, 1, 16> oled(Wire, 0x3C);

const uint8_t arrow_bits[] PROGMEM = {0x08, 0x0C, 0xFE, 0xFF, 0xFE, 0x0C, 0x08};
const gfx_bitmap_t arrow = {arrow_bits, 8, 7, 0, 1 | GFX_IN_FLASH};

void draw() {
  oled.setCursor(3, 1);
  oled.print(-23.5);
  oled.write(0xC2);
  oled.write(0xB0);
  oled.print('C');
  oled.print(F(" "));
  oled.println(255, HEX);
  oled.println(String("string ") + 7);
  oled.print("a\xE6\xB8z\x80!\xF0\x9F\x98\x80");

  const gfx_coord_t x = oled.width() - gfx_text_width(&gfx_font_small, F("flash"));
  gfx_draw_text(oled.canvas(), &gfx_font_small, x, oled.height() - 8, F("flash"), GFX_BLACK);
  gfx_blit_options_t options = {};
  options.xbm = true;
  gfx_blit(oled.canvas(), &arrow, 61, 45);
  gfx_blit_with(oled.canvas(), &arrow, 75, 45, &options);

  gfx_fill_rect(oled.canvas(), 0, 30, 40, 10, GFX_BLACK);
  oled.setCursor(2, 31);
  oled.setInk(GFX_WHITE);  // The next strip is to start in black again.
  oled.print("white");
}

void setup() {
  oled.begin();
  oled.show(draw, gfx_rect_t{0, 0, 128, 32});
  oled.show(draw, gfx_rect_t{0, 32, 128, 32});
}

void loop() {}
