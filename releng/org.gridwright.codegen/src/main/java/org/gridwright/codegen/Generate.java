package org.gridwright.codegen;

import java.io.File;
import java.net.URL;
import org.eclipse.emf.codegen.ecore.generator.Generator;
import org.eclipse.emf.codegen.ecore.generator.GeneratorAdapterFactory;
import org.eclipse.emf.codegen.ecore.genmodel.GenModel;
import org.eclipse.emf.codegen.ecore.genmodel.GenModelPackage;
import org.eclipse.emf.codegen.ecore.genmodel.generator.GenBaseGeneratorAdapter;
import org.eclipse.emf.codegen.ecore.genmodel.generator.GenModelGeneratorAdapterFactory;
import org.eclipse.emf.common.util.BasicMonitor;
import org.eclipse.emf.common.util.Diagnostic;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.plugin.EcorePlugin;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.xmi.impl.EcoreResourceFactoryImpl;

/** Runs the EMF model generator outside Eclipse. */
public final class Generate {
  private Generate() {}

  /** Takes the bundle's folder and the genmodel's path inside it. */
  public static void main(String[] args) {
    File bundle = new File(args[0]).getAbsoluteFile();
    ResourceSet set = new ResourceSetImpl();
    set.getResourceFactoryRegistry()
        .getExtensionToFactoryMap()
        .put("*", new EcoreResourceFactoryImpl());
    set.getPackageRegistry().put(GenModelPackage.eNS_URI, GenModelPackage.eINSTANCE);
    // A plug-in's model refers to ours, whose jar is then on the class path.
    URL ours = Generate.class.getResource("/model/study.genmodel");
    if (ours != null) {
      set.getURIConverter()
          .getURIMap()
          .put(
              URI.createURI("platform:/plugin/org.gridwright.model/model/"),
              URI.createURI(ours.toString().replace("study.genmodel", "")));
    }
    URI uri = URI.createFileURI(new File(bundle, args[1]).getPath());
    GenModel model = (GenModel) set.getResource(uri, true).getContents().get(0);
    String project = model.getModelDirectory().split("/")[1];
    EcorePlugin.getPlatformResourceMap().put(project, URI.createFileURI(bundle + "/"));
    model.reconcile();
    model.setCanGenerate(true);
    model.setValidateModel(true);
    check(model.diagnose());
    GeneratorAdapterFactory.Descriptor.Registry.INSTANCE.addDescriptor(
        GenModelPackage.eNS_URI, GenModelGeneratorAdapterFactory.DESCRIPTOR);
    Generator generator = new Generator();
    generator.setInput(model);
    check(
        generator.generate(model, GenBaseGeneratorAdapter.MODEL_PROJECT_TYPE, new BasicMonitor()));
  }

  private static void check(Diagnostic result) {
    if (result.getSeverity() >= Diagnostic.ERROR) {
      throw new IllegalStateException(result.toString());
    }
  }
}
