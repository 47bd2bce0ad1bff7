// Displays that cannot start say why, and can be drawn on without harm.
#include <libgfx.h>

GfxStrips<gfx_panel_ssd1306_128x32, GfxWire> absent(Wire, 0, 2);
GfxStrips<gfx_panel_st7522_96x16_5v, GfxWire> has_no_i2c(Wire);
GfxDisplay<gfx_panel_st7522_192x32_5v, GfxSpi> lacks_a_select(SPI, 10, 9);

template <class Screen> void expectFailure(Screen &screen) {
  screen.print("before");
  Serial.print(screen.begin());
  Serial.print(screen.message());
  screen.println("after");
  Serial.println(screen.show([] {}));
}

void setup() {
  Serial.begin(115200);
  expectFailure(absent);
  expectFailure(has_no_i2c);
  expectFailure(lacks_a_select);
}

void loop() {}
