// An SSD1306 128x64 on I2C. On an Uno, SDA is A4 and SCL is A5.
#include <libgfx.h>
GfxStrips<gfx_panel_ssd1306_128x64, GfxWire> oled(Wire);

void draw() {
  oled.println("你好，世界！");
  oled.print("温度 ");
  oled.print(23.5);
}
void setup() {
  oled.begin(gfx_font_hanzi16);
  oled.show(draw);
}
void loop() {}
