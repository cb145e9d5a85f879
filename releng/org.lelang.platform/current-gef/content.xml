<?xml version='1.0' encoding='UTF-8'?>
<?metadataRepository version='1.2.0'?>
<!-- Stands in for a current GEF, which is no Maven artifact. It is metadata only, enough for p2 to plan with. -->
<repository name='Current GEF' type='org.eclipse.equinox.internal.p2.metadata.repository.LocalMetadataRepository' version='1'>
  <units size='1'>
    <unit id='org.eclipse.gef' version='3.22.0' singleton='true'>
      <provides size='2'>
        <provided namespace='org.eclipse.equinox.p2.iu' name='org.eclipse.gef' version='3.22.0'/>
        <provided namespace='osgi.bundle' name='org.eclipse.gef' version='3.22.0'/>
      </provides>
      <touchpoint id='null' version='0.0.0'/>
    </unit>
  </units>
</repository>
