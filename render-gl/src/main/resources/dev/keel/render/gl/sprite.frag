#version 330 core
#include <keel/fragment.glsl>

void main() {
  fragment = keelColor();
}
