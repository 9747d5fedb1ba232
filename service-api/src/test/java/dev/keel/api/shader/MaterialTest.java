package dev.keel.api.shader;

import static org.assertj.core.api.Assertions.assertThat;

import dev.keel.api.assets.Asset;
import org.joml.Matrix4f;
import org.junit.jupiter.api.Test;

class MaterialTest {
  private final Shader shader = new Shader("a", "");
  private final Material material = Material.of(shader);
  private final Shadings frame = new Shadings();

  @Test
  void eachRecordHasTheValuesOfItsTime() {
    float[] weights = {1, 2, 3, 4, 5};
    Shading first = frame.record(material.set("size", 1f, 2f).set("weights", weights));
    weights[4] = 9;
    Shading second = frame.record(material.set("size", 1f, 3f).unset("weights"));

    assertThat(first.uniform(0).floatAt(1)).isEqualTo(2);
    assertThat(first.uniform(1).floatAt(4)).isEqualTo(5);
    assertThat(second.uniform(0).floatAt(1)).isEqualTo(3);
    assertThat(second.uniformCount()).isOne();
  }

  @Test
  void settingTheSameValueMakesNoNewRecordButAnotherTypeDoes() {
    Shading first = frame.record(material.set("n", 0));

    assertThat(frame.record(material.set("n", 0))).isSameAs(first);
    assertThat(frame.record(material.set("n", 0f))).isNotSameAs(first);
  }

  @Test
  void aRecordThatWasReusedIsNotTakenForTheOldMaterials() {
    frame.record(material.set("n", 1));
    frame.clear();
    frame.record(Material.of(shader).set("n", 2));

    assertThat(frame.record(material).uniform(0).intAt(0)).isOne();
    assertThat(new Shadings().record(material)).isNotSameAs(frame.get(1));
  }

  @Test
  void aMatrixIsStoredByColumns() {
    Shading shading = frame.record(material.set("m", new Matrix4f().translation(7, 8, 9)));

    assertThat(shading.uniform(0).floatAt(13)).isEqualTo(8);
  }

  @Test
  void aRecordFollowsTheFilesState() {
    Asset.Control<Shader> file = new Asset.Control<>("a.vert", "Shader");
    material.vertexShader(file.asset());
    assertThat(frame.record(material).isLoading()).isTrue();

    file.setState(Asset.State.FAILED, "missing");
    frame.clear();
    assertThat(frame.record(material).isLoading()).isFalse();
    assertThat(frame.record(material).fragment()).isNull();

    file.setValue(new Shader("a.vert", ""), null);
    file.setState(Asset.State.READY, null);
    frame.clear();
    assertThat(frame.record(material).fragment()).isSameAs(shader);
    assertThat(frame.record(material).vertex()).isSameAs(file.asset().get());
  }
}
